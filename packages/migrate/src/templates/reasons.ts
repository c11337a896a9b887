export const TEMPLATE_REASONS = {
  'template-component': 'The tag is a component, whose `class` is a prop like any other.',
  'template-class-binding':
    'Code gives this element classes too. They are joined now, and `sz` would merge them.',
  'template-style-class': 'A `<style>` block or a `class:` directive of the file names this class.',
} as const;
