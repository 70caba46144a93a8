// An angle bracket, in millimeters: a base with four bolt holes, an upright with a bore and two pin
// holes, and a fillet between them. To make bracket.msh.gz again, with Gmsh 4.8:
//
//   gmsh -3 bracket.geo -o bracket.msh && gzip -9 --no-name --force bracket.msh
SetFactory("OpenCASCADE");

length = 80;
height = 70;
width = 60;
thickness = 8;
fillet = 12;

// The L-shaped profile, swept across the width.
Point(1) = {0, 0, 0};
Point(2) = {length, 0, 0};
Point(3) = {length, 0, thickness};
Point(4) = {thickness + fillet, 0, thickness};
Point(5) = {thickness + fillet, 0, thickness + fillet};
Point(6) = {thickness, 0, thickness + fillet};
Point(7) = {thickness, 0, height};
Point(8) = {0, 0, height};
Line(1) = {1, 2};
Line(2) = {2, 3};
Line(3) = {3, 4};
Circle(4) = {4, 5, 6};
Line(5) = {6, 7};
Line(6) = {7, 8};
Line(7) = {8, 1};
Curve Loop(1) = {1:7};
Plane Surface(1) = {1};
Extrude {0, width, 0} { Surface{1}; }

// Bolt holes.
Cylinder(2) = {36, 13, -1, 0, 0, thickness + 2, 4.5};
Cylinder(3) = {36, width - 13, -1, 0, 0, thickness + 2, 4.5};
Cylinder(4) = {66, 13, -1, 0, 0, thickness + 2, 4.5};
Cylinder(5) = {66, width - 13, -1, 0, 0, thickness + 2, 4.5};

// The bore, and a pin hole on each side of it.
Cylinder(6) = {-1, width / 2, 46, thickness + 2, 0, 0, 12};
Cylinder(7) = {-1, 9, 46, thickness + 2, 0, 0, 3};
Cylinder(8) = {-1, width - 9, 46, thickness + 2, 0, 0, 3};

BooleanDifference(9) = { Volume{1}; Delete; }{ Volume{2:8}; Delete; };
Physical Volume("bracket") = {9};

// Finer around the holes, where stress gathers.
Mesh.MeshSizeMax = 1.9;
Mesh.MeshSizeFromCurvature = 20;
Mesh.MshFileVersion = 4.1;
