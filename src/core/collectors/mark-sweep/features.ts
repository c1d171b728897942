// What the layers below must do for this collector. The build binds `#features` to one of these files.

export const IS_GENERATIONAL: bool = false;
export const IS_INCREMENTAL: bool = false;
