// The signs of an order. All of one direction mean the same, strict or not.

export const LESS = "<≤≦⩽≺≼⪯⋖⊂⊆⊊⊏⊑≲⊲⊴◁＜";
export const GREATER = ">≥≧⩾≻≽⪰⋗⊃⊇⊋⊐⊒≳⊳⊵▷＞";

export const HAS_SIGN = new RegExp(`[${LESS}${GREATER}]`);
