export type PaperStep = never;
