/** Whether a key or a paste is meant for a text field. */
export function isTyping({ target }: Event): boolean {
  const fields =
    'textarea, [contenteditable=true], input:not([type=checkbox], [type=radio], [type=range], [type=file])';
  return target instanceof Element && target.closest(fields) !== null;
}
