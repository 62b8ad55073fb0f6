import './styles.css';

export { default } from 'vitepress/theme';
