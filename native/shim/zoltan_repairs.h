/* Repairs faults inside Zoltan, for our calls only. A host program's own calls see no change. */
#ifndef CHROMESH_ZOLTAN_REPAIRS_H
#define CHROMESH_ZOLTAN_REPAIRS_H

#ifdef __cplusplus
extern "C" {
#endif

/* Precedes a call on this thread that is about `parts` parts. One thread at a time may do so. */
void chromesh_zoltan_begin_repairs(int parts);

/* Tells, after that, that the call is a partition by RCB or RIB of objects with weights. */
void chromesh_zoltan_expect_bisection(void);

/* The same for Zoltan_LB_Box_PP_Assign. */
void chromesh_zoltan_expect_box(void);

void chromesh_zoltan_end_repairs(void);

#ifdef __cplusplus
}
#endif

#endif
