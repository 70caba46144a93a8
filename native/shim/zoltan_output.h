/* Keeps what Zoltan prints off the standard streams, so that it can explain a failure instead. */
#ifndef CHROMESH_ZOLTAN_OUTPUT_H
#define CHROMESH_ZOLTAN_OUTPUT_H

#ifdef __cplusplus
extern "C" {
#endif

/* Starts collecting what Zoltan prints on this thread. Only one thread may collect at a time. */
void chromesh_zoltan_capture(void);

/* Stops collecting, and returns the first few thousand bytes, valid until the next capture. */
const char *chromesh_zoltan_release(void);

#ifdef __cplusplus
}
#endif

#endif
