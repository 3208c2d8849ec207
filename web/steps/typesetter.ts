// Temml with its style sheet, as one piece to load on demand.
import 'temml/dist/Temml-Local.css';

export { default } from 'temml';
