export interface ViewProps {
  route: URLSearchParams;
  alternatives: string[];
  chooseAlternatives: (chosen: string[]) => void;
}
