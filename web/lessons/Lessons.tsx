export interface LessonsProps {
  lesson: string | undefined;
  page: number;
  onNavigate(lesson: string | undefined, page: number): void;
}

export function Lessons({ lesson }: LessonsProps) {
  return <section aria-label="Lessons">{lesson ?? 'Lessons'}</section>;
}
