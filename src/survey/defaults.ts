// Metres and seconds. They stand apart so that the command's help can quote them without loading the rest.

/** Worst first. The qualities that are no measurement are left out, and so never pass the gate. */
export const MEASURED_QUALITIES = ['autonomous', 'differential', 'rtk-float', 'rtk-fixed'] as const;

export const GATE = {
  quality: 'rtk-fixed',
  sigmaHorizontal: 0.03,
  sigmaVertical: 0.06,
  correctionAge: 10,
} as const;
export const TOLERANCE = 0.02;
export const EPOCHS = 5;
export const MAX_EPOCHS = 3600;
export const SPREAD = { horizontal: 0.04, vertical: 0.08 };
/** Metres beyond the tolerance from which a point is no longer taken for the target's stake. */
export const STAKE_REACH = 2;
export const CONTROL_SIGMA = { horizontal: 0.015, vertical: 0.03 };
