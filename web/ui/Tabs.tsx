interface TabsProps<Key extends string> {
  tabs: Partial<Record<Key, string>>;
  current: Key;
  onChoose(key: Key): void;
}

export function Tabs<Key extends string>({ tabs, current, onChoose }: TabsProps<Key>) {
  return (
    <>
      {(Object.keys(tabs) as Key[]).map((key) => (
        <button key={key} class="tab" aria-current={key === current} onClick={() => onChoose(key)}>
          {tabs[key]}
        </button>
      ))}
    </>
  );
}
