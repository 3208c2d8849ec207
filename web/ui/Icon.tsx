const PATHS = {
  play: 'M6 4l10 6-10 6z',
  pause: 'M7 4.5v11M13 4.5v11',
  first: 'M5 4.5v11M14.5 4.5L9 10l5.5 5.5',
  back: 'M12.5 4.5L7 10l5.5 5.5',
  forward: 'M7.5 4.5L13 10l-5.5 5.5',
  square: 'M5 5h10v10H5z',
  link: 'M8 12l4-4M9 5.5l1-1a3.9 3.9 0 015.5 5.5l-1 1M11 14.5l-1 1A3.9 3.9 0 014.5 10l1-1',
  sliders: 'M3 6h8m4 0h2M3 14h2m4 0h8M11 6a2 2 0 104 0 2 2 0 10-4 0M5 14a2 2 0 104 0 2 2 0 10-4 0',
  screen: 'M2.5 4h15v9.5h-15zM10 13.5V17M6.5 17h7',
  moon: 'M16.5 12A7 7 0 018 3.5a7 7 0 108.5 8.5z',
  sun: 'M7 10a3 3 0 106 0 3 3 0 10-6 0M10 2v2m0 12v2M2 10h2m12 0h2M4.3 4.3l1.4 1.4m8.6 8.6l1.4 1.4m0-11.4l-1.4 1.4m-8.6 8.6l-1.4 1.4',
  undo: 'M7 4L3 8l4 4M3 8h9a4 4 0 010 8H9',
  redo: 'M13 4l4 4-4 4m4-4H8a4 4 0 000 8h3',
  download: 'M10 3v10M6 9l4 4 4-4M4 17h12',
  file: 'M5 2.5h6l4 4v11H5zM11 2.5v4h4',
  bin: 'M3.5 6h13M8 6V3.5h4V6M5.5 6l.7 11h7.6l.7-11',
  close: 'M5 5l10 10M15 5L5 15',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  disabled?: boolean;
  onClick(): void;
}

export function IconButton({ icon, label, ...rest }: IconButtonProps) {
  return (
    <button type="button" class="quiet icon-button" aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}
