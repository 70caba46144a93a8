/** Draws a mesh as PNG pictures, whose size does not grow with the mesh. */
package io.chromesh.cli.picture;
