import { previewImport } from '../files/open-file.ts';
import { view } from '../../../state/view.ts';
import { work, workId } from '../../../state/work.ts';
import { IconButton } from '../../../ui/Icon.tsx';
import { GALLERY, openExample, type Example } from './examples.ts';

export function Gallery() {
  return (
    <>
      {GALLERY.map(({ heading, examples }) => (
        <div>
          <h2 class="group-title">{heading}</h2>
          <ul class="entries">
            {examples.map((example) => (
              <Entry example={example} />
            ))}
          </ul>
        </div>
      ))}
    </>
  );
}

function Entry({ example }: { example: Example }) {
  const { name, summary, source } = example;
  return (
    <li>
      <button
        class="entry"
        aria-current={!workId.value && work.value.name === name}
        onClick={() => openExample(example, view.value)}
      >
        {name}
        <span class="hint">{summary}</span>
      </button>
      {'file' in source && (
        <IconButton
          icon="file"
          label={`See ${source.file.name}`}
          onClick={() => previewImport(source.file)}
        />
      )}
    </li>
  );
}
