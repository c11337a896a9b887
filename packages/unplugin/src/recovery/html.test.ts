import { ManifestBuilder, serializeManifest } from '@csszyx/compiler';
import { expect, test } from 'vitest';
import { stampHtml } from './html';

const builder = new ManifestBuilder('c');
const empty = builder.build();
builder.addToken('t', { mode: 'csr', component: '$&', filePath: 'a.tsx' });
const stamp = { checksum: 'c', manifest: builder.build() };
const script = `<script id="__SZ_RECOVERY_MANIFEST__" type="application/json">${serializeManifest(stamp.manifest)}</script>`;

// `^` stands for the checksum and `§` for the manifest.
test.for([
  '<!doctype html>\r\n<html^ lang="en">\r\n<head>\r\n<meta charset="utf-8">§\r\n<link></head>',
  '\uFEFF<!-- <html> --><!DOCTYPE html><html^ title="a>b"><head><title>é</title><meta charset=utf-8>§<script></script>',
  '<html^><!--head--><head>§<!--app-head--></head><body><!-- a --><meta>',
  '<html^>§<header>',
  '<?xml version="1.0"?>\n<!DOCTYPE html>\n<html^><head>§',
  '{% load static %}<?php $a->b() ?><!doctype html><% if (a > b) %><html^><head>§',
  '<html^><head><link rel="icon" href="a.png"><meta charset="utf-8">§<script></script>',
])('stamps %j', (page) => {
  const stamped = page.replace('^', ' data-sz-checksum="c"').replace('§', () => script);
  expect(stampHtml(page.replace(/[\^§]/g, ''), stamp)).toBe(stamped);
  expect(stampHtml(stamped, stamp)).toBe(stamped);
});

test('writes the tag that a page leaves out, and no manifest without tokens', () => {
  expect(stampHtml('<!doctype html><p>"<html>"', { checksum: 'c', manifest: empty })).toBe(
    '<!doctype html><html data-sz-checksum="c"><p>"<html>"',
  );
});
