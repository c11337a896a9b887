export const HTML_REASONS = {
  'html-out-of-reach':
    'Classes on `<html>`, in the head, in `<noscript>` or in `<template>` may be needed where the browser script has not run.',
  'html-prefix':
    "The tag of the browser script needs the theme's prefix in `data-prefix`, and cannot be a module.",
  'html-repeated-attribute': 'The tag has `class` or `sz` twice.',
  'html-template-class': 'Template syntax in `class` may decide whether these classes apply.',
  'html-template-attributes': 'Template syntax between the attributes may bring another `class`.',
  'html-class-binding': 'A binding such as `:class` sets the classes of this element.',
  'html-server-component': 'The tag is a server component, which may read its `class`.',
  'html-translated': 'The tag is part of a message that translations are looked up by.',
  'html-script-class': 'A script in the page looks this class up or takes it away.',
  'html-unreadable-sz': 'The `sz` attribute is not a plain object.',
  'html-no-spelling': 'These classes have no spelling that fits in the `sz` object.',
} as const;
