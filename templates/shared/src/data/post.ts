export interface Post {
  slug: string;
  title: string;
  summary: string;
  text: string;
}
