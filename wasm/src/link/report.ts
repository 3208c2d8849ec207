// What a saved report holds for redblue, beside what it shows to its reader.

/** The content of its `generator` meta element. */
export const REPORT_SIGNATURE = 'redblue report';

/** As JSON, in `<template id="redblue-data">`. Reports outlive releases: add fields, and change none. */
export interface ReportData {
  /** The fragment of a link to the run, with the whole instance. */
  link: string;
  notices: string[];
  fileName?: string;
}

/** With nothing in it that HTML would read as markup, or write as an entity. */
export function reportJson(data: ReportData): string {
  const escaped = (letter: string) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(data).replace(/[<>&]|[^ -~]/g, escaped);
}
