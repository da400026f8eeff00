export const INTENDED = [];
