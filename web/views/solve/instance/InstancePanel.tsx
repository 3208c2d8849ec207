import './instance.css';
import { signal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import { openFiles, PASTED, previewImport } from '../files/open-file.ts';
import { Gallery } from '../gallery/Gallery.tsx';
import { opening } from '../../../state/run.ts';
import { view } from '../../../state/view.ts';
import { canRedo, canUndo, instance, isEmpty, rename, work, workId } from '../../../state/work.ts';
import { Icon } from '../../../ui/Icon.tsx';
import { Tabs } from '../../../ui/Tabs.tsx';
import { UndoButtons } from '../../../ui/UndoButtons.tsx';
import { EditTab } from './EditTab.tsx';
import { Facts } from '../../../ui/Facts.tsx';
import { GeneratorForm } from './GeneratorForm.tsx';
import { SavedTab } from './SavedTab.tsx';

const TABS = { examples: 'Examples', generate: 'Generate', edit: 'Edit', saved: 'Saved' };
const tab = signal<keyof typeof TABS>('examples');

export function InstancePanel() {
  const { textError } = work.value;
  // On a phone this panel lies far below the picture that it has just changed.
  useEffect(
    () =>
      void (
        opening.value === 0 &&
        tab.value !== 'edit' &&
        document.querySelector('.app')?.scrollTo({ top: 0 })
      ),
    [opening.value],
  );
  return (
    <section class={`side instance-panel card on-${tab.value}`} aria-label="Instance">
      <div class="instance-head">
        {!isEmpty.value && <Name />}
        {instance.value && <Facts instance={instance.value} />}
        <div class="row">
          <label class="button file-button">
            <Icon name="file" />
            Open file
            <input type="file" multiple onChange={openPicked} />
          </label>
          <button onClick={() => previewImport({ content: '', name: PASTED, options: {} })}>Paste</button>
        </div>
      </div>
      <nav class="instance-tabs" aria-label="Instance">
        <Tabs tabs={TABS} current={tab.value} onChoose={(chosen) => (tab.value = chosen)} />
      </nav>
      <div class="instance-body stack">
        {tab.value === 'examples' && <Gallery />}
        {tab.value === 'generate' && <GeneratorForm />}
        {tab.value === 'edit' && <EditTab />}
        {tab.value === 'saved' && <SavedTab />}
      </div>
      {textError && (
        <p class="error text-error" role="alert">
          {textError.message}
        </p>
      )}
    </section>
  );
}

function Name() {
  const { name } = work.value;
  const onChange = ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    if (input.value.trim()) rename(input.value.trim());
    else input.value = name;
  };
  return (
    <div class="instance-name">
      <input
        key={`${workId.value} ${name}`}
        aria-label="Name of the instance"
        title="Rename"
        maxLength={120}
        defaultValue={name}
        onChange={onChange}
      />
      {view.value !== 'build' && (canUndo.value || canRedo.value) && <UndoButtons />}
    </div>
  );
}

function openPicked({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
  openFiles([...(input.files ?? [])]);
  // So that the same file can be picked again after it has changed.
  input.value = '';
}
