// The examples' questions and answers, each in its own words.
import { counted } from '#redblue';
import type { Story } from '../../../state/work.ts';

const people = (count: number) => counted(count, 'person', 'people');

export const garden: Story = {
  question: 'Choose treatments that kill every weed (blue), and as few flowers (red) as you can.',
  answer: (chosen, paid, satisfied) =>
    `With ${counted(chosen, 'treatment')}, you kill ${counted(satisfied, 'weed')} and lose ${counted(paid, 'flower')}.`,
  optimal: 'No choice loses fewer flowers.',
  headings: {
    Sets: 'Treatments',
    'Red elements covered': 'Flowers lost',
    'Blue elements missed': 'Weeds left',
  },
};

export const mostWeeds: Story = {
  ...garden,
  question: 'Kill at least four of the six weeds (blue), and as few flowers (red) as you can.',
};

export const weedsOrFlowers: Story = {
  ...garden,
  question:
    'Each weed (blue) that is left costs 1, and so does each flower (red) that is killed. Pay as little as you can.',
  optimal: 'No choice makes the weeds left and the flowers lost add up to less.',
};

export const masts: Story = {
  question: 'Build masts that reach every village (blue), and disturb as few telescopes (red) as you can.',
  answer: (chosen, paid) =>
    `With ${counted(chosen, 'mast')}, you reach every village and disturb ${counted(paid, 'telescope')}.`,
  optimal: 'No choice disturbs fewer telescopes.',
  headings: { Sets: 'Masts', 'Red elements covered': 'Telescopes disturbed' },
};

export const vault: Story = {
  question: 'Open the vault with as few people as you can.',
  answer: (chosen) => `${people(chosen)} can open the vault.`,
  optimal: 'No smaller group can.',
  headings: { 'True variables': 'People' },
};

export const seminars: Story = {
  question: 'Hold 4 of the seminars, and invite as few speakers as you can.',
  answer: (chosen, paid) => `These ${counted(chosen, 'seminar')} need ${counted(paid, 'speaker')}.`,
  optimal: 'No choice needs fewer speakers.',
  headings: { Sets: 'Seminars', Union: 'Speakers' },
};

export const serverRoom: Story = {
  question: 'How few failures are enough to overheat the server room?',
  answer: (chosen) => `${counted(chosen, 'failure')} together overheat the server room.`,
  optimal: 'Fewer never do.',
  headings: { 'Basic events': 'Failures' },
};

export const spam: Story = {
  question: 'Find a rule that catches all the spam (blue), and as little good mail (red) as you can.',
  answer: (chosen, paid) =>
    `A rule of ${counted(chosen, 'term')} catches all the spam, and ${counted(paid, 'good message')}.`,
  optimal: 'No OR of these features catches all the spam and less good mail.',
  headings: { 'False positives': 'Good mail caught' },
};

export const friends: Story = {
  question: 'Find as few people as you can who have 6 friendships among them.',
  answer: (chosen, paid) => `${people(paid)} have ${counted(chosen, 'friendship')} among them.`,
  optimal: 'No smaller group has as many.',
  headings: { Vertices: 'People', Edges: 'Friendships' },
};

export const stations: Story = {
  question: 'Reach every district (a row) from as few fire stations (columns) as you can.',
  answer: (chosen) => `${counted(chosen, 'station')} reach every district.`,
  optimal: 'Fewer stations cannot.',
  headings: { Cover: 'Stations' },
};

export const team: Story = {
  question: 'Gather every skill in as small a team as you can.',
  answer: (chosen) => `A team of ${people(chosen)} has every skill.`,
  optimal: 'No smaller team has.',
  headings: { Cover: 'Team' },
};
