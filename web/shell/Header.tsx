import { useState } from 'preact/hooks';
import type { AlgorithmName } from '#redblue';
import { ResultSummary } from '../views/solve/results/ResultSummary.tsx';
import { SharePanel } from '../views/solve/share/SharePanel.tsx';
import { catalog } from '../state/catalog.ts';
import { options } from '../state/run.ts';
import { layout, lessonPanel, showsInstance, view, type View } from '../state/view.ts';
import { instance } from '../state/work.ts';
import { isDark, toggleTheme } from '../ui/theme/theme.ts';
import { Icon, IconButton } from '../ui/Icon.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { canStop, chooseOptions, pressRun, pressStop, showsResult } from './actions.ts';
import logo from './logo.svg';
import { OptionsPanel } from './OptionsPanel.tsx';

const VIEWS: Record<View, string> = {
  solve: 'Solve',
  build: 'Build',
  try: 'Try it',
  compare: 'Compare',
  experiments: 'Experiments',
  about: 'About',
};

type Panel = 'options' | 'share';

export function Header() {
  const [panel, setPanel] = useState<Panel>();
  const compact = layout.value === 'compact';
  const close = () => setPanel(undefined);
  const opener = (own: Panel) => ({
    'aria-expanded': panel === own,
    onClick: () => setPanel(panel === own ? undefined : own),
  });
  return (
    <header class="header">
      <h1 class="brand">
        <img src={logo} alt="" />
        <span>redblue</span>
      </h1>
      {layout.value === 'full' ? <Navigation /> : showsResult.value && <ResultSummary banner />}
      {showsInstance.value && (
        <div class="solve-controls">
          {view.value !== 'compare' && !compact && <AlgorithmChoice />}
          {!compact && (
            <button class="icon-button" aria-label="Options" title="Options" {...opener('options')}>
              <Icon name="sliders" />
            </button>
          )}
          <button class="primary" title="Ctrl+Enter" onClick={pressRun}>
            <Icon name="play" />
            Run
          </button>
          <button disabled={!canStop.value} onClick={pressStop}>
            <Icon name="square" />
            Stop
          </button>
        </div>
      )}
      <div class="page-controls">
        <button {...opener('share')}>
          <Icon name="link" />
          Share
        </button>
        <LayoutSwitch />
        {!compact && <ThemeSwitch />}
      </div>
      {panel === 'options' && <OptionsPanel onClose={close} />}
      {panel === 'share' && <SharePanel onClose={close} />}
    </header>
  );
}

function Navigation() {
  const lessonsOpen = lessonPanel.value !== undefined && showsInstance.value;
  const toggleLessons = () => {
    lessonPanel.value = lessonsOpen ? undefined : (lessonPanel.value ?? { page: 0 });
    if (!showsInstance.value) view.value = 'solve';
  };
  return (
    <nav aria-label="Views">
      <button class="lessons-switch" aria-pressed={lessonsOpen} onClick={toggleLessons}>
        Lessons
      </button>
      <Tabs tabs={VIEWS} current={view.value} onChoose={(chosen) => (view.value = chosen)} />
    </nav>
  );
}

function AlgorithmChoice() {
  const { algorithm } = options.value;
  const algorithms = catalog.value?.algorithms ?? [{ name: algorithm, summary: '', unitCosts: false }];
  const entries = (some: typeof algorithms) =>
    some.map(({ name }) => (
      <option key={name} value={name}>
        {name}
      </option>
    ));
  return (
    <select
      aria-label="Algorithm"
      title={algorithms.find(({ name }) => name === algorithm)?.summary}
      value={algorithm}
      onChange={({ currentTarget }) => chooseOptions({ algorithm: currentTarget.value as AlgorithmName })}
    >
      {instance.value?.weights ? (
        <>
          {entries(algorithms.filter(({ unitCosts }) => !unitCosts))}
          <optgroup label="Unit costs">{entries(algorithms.filter(({ unitCosts }) => unitCosts))}</optgroup>
        </>
      ) : (
        entries(algorithms)
      )}
    </select>
  );
}

function ThemeSwitch() {
  const [icon, label] = isDark.value
    ? (['sun', 'Light colours'] as const)
    : (['moon', 'Dark colours'] as const);
  return <IconButton icon={icon} label={label} onClick={toggleTheme} />;
}

function LayoutSwitch() {
  if (layout.value === 'presenter') {
    return <IconButton icon="close" label="Leave presenter view" onClick={() => (layout.value = 'full')} />;
  }
  if (layout.value === 'compact') {
    return (
      <IconButton icon="screen" label="Show the whole playground" onClick={() => (layout.value = 'full')} />
    );
  }
  const present = () => {
    if (!showsInstance.value) view.value = 'solve';
    // A lesson becomes slides, but the list of lessons is nothing to present.
    if (lessonPanel.value?.lesson === undefined) lessonPanel.value = undefined;
    layout.value = 'presenter';
  };
  return <IconButton icon="screen" label="Presenter view" onClick={present} />;
}
