import type { Tool } from './plane-drag.ts';

export const HINTS = {
  move: 'Drag a point or a shape, or reach it with Tab.',
  add: 'Click or tap the plane to add one.',
  point: 'Drag it, or use the arrow keys. Delete removes it.',
  shape: 'Drag it, or use the arrow keys. Its grip, or + and −, resizes it.',
};

const TOOLS: [tool: Tool, name: string][] = [
  ['move', 'Move'],
  ['blue', 'Blue point'],
  ['red', 'Red point'],
  ['disk', 'Disk'],
  ['square', 'Square'],
];

interface PlaneToolsProps {
  tool: Tool;
  onTool(tool: Tool): void;
  /** A keyboard cannot point at a place, so there a tool adds its thing at once. */
  onAdd(tool: Exclude<Tool, 'move'>): void;
  onDelete?(): void;
}

export function PlaneTools({ tool: current, onTool, onAdd, onDelete }: PlaneToolsProps) {
  return (
    <div class="row plane-tools" role="group" aria-label="Tools">
      {TOOLS.map(([tool, name]) => (
        <button
          aria-pressed={tool === current}
          onClick={({ detail }) => (detail === 0 && tool !== 'move' ? onAdd(tool) : onTool(tool))}
        >
          {tool !== 'move' && <span class={`swatch ${tool}`} />}
          {name}
        </button>
      ))}
      <button disabled={!onDelete} onClick={onDelete}>
        Delete
      </button>
    </div>
  );
}
