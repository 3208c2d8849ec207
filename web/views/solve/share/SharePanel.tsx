import { useState } from 'preact/hooks';
import {
  CHAT_LIMIT,
  grouped,
  isLocalAddress,
  isTooLongForChat,
  LINK_LIMITS,
  type Standpoint,
} from '#redblue';
import { downloadWork } from '../files/downloads.ts';
import { baseAddress } from '../../../state/preferences.ts';
import { options, result, step } from '../../../state/run.ts';
import { layout } from '../../../state/view.ts';
import { work } from '../../../state/work.ts';
import { CopyField } from '../../../ui/CopyField.tsx';
import { Check } from '../../../ui/Check.tsx';
import { onDemand } from '../../../ui/on-demand.tsx';
import { Popover } from '../../../ui/Popover.tsx';
import { useAsync } from '../../../ui/use-async.ts';
import { makeLink, ownAddress, viewLink } from './make-link.ts';

const QrCode = onDemand(async () => (await import('./QrCode.tsx')).QrCode);

export function SharePanel({ onClose }: { onClose(): void }) {
  const steps = result.value?.trace?.length ?? 0;
  const [atStep, setAtStep] = useState(step.value > 0 && step.value < steps - 1);
  const [presenter, setPresenter] = useState(layout.value === 'presenter');
  const kind = viewLink()?.view ?? 'instance';
  const isRun = kind === 'instance';
  const standpoint: Standpoint = {
    step: atStep ? step.value : undefined,
    layout: presenter ? 'presenter' : undefined,
  };
  const inputs = [standpoint.step, presenter, baseAddress.value, result.value, work.value];
  const { value: link, error } = useAsync(() => makeLink(standpoint), inputs);

  return (
    <Popover title={`Link to this ${kind}`} onClose={onClose}>
      <CopyField label="Link" text={link} automatic />
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
      {link && <Warnings link={link} isRun={isRun} />}
      {isRun && (error || (link && isTooLongForChat(link))) && (
        <button onClick={() => downloadWork(work.value, 'json')}>Download the file instead</button>
      )}
      {kind !== 'experiment' && (
        <div>
          {isRun && steps > 0 && (
            <Check label={`Open at step ${step.value + 1}`} checked={atStep} onChange={setAtStep} />
          )}
          <Check label="Open in presenter view" checked={presenter} onChange={setPresenter} />
        </div>
      )}
      <label class="field">
        <span>Base address, where the site is published</span>
        <input
          type="url"
          placeholder={ownAddress()}
          value={baseAddress.value}
          onChange={({ currentTarget }) => (baseAddress.value = currentTarget.value)}
        />
      </label>
      {isRun && <Embed standpoint={standpoint} inputs={inputs} />}
      {link && <QrCode text={link} />}
    </Popover>
  );
}

function Warnings({ link, isRun }: { link: string; isRun: boolean }) {
  const warnings = [
    isLocalAddress(link) &&
      'This is a local address, which others cannot open. Set a public base address below.',
    isTooLongForChat(link) &&
      `At ${grouped(link.length)} characters, this link is too long for chat programs, which may cut it after ${grouped(CHAT_LIMIT)}.`,
    isRun &&
      options.value.timeLimit > LINK_LIMITS.timeLimit &&
      `A link solves for at most ${LINK_LIMITS.timeLimit} seconds.`,
  ];
  return <>{warnings.map((warning) => warning && <p class="warning">{warning}</p>)}</>;
}

function Embed({ standpoint, inputs }: { standpoint: Standpoint; inputs: unknown[] }) {
  const [open, setOpen] = useState(false);
  const { value: link } = useAsync(
    () => (open ? makeLink({ ...standpoint, layout: 'compact', tab: undefined }) : undefined),
    [open, ...inputs],
  );
  const source = link?.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  const snippet = `<iframe src="${source}" title="redblue" allow="clipboard-write" width="100%" height="560" style="border: 0"></iframe>`;
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Embed in a web page</summary>
      <CopyField label="HTML" text={link && snippet} />
    </details>
  );
}
