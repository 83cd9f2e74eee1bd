export const MAX_QUANTITY = 100;
