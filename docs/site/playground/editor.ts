import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { Prec, StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  keymap,
  lineNumbers,
  WidgetType,
  type DecorationSet,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { minimalSetup } from 'codemirror';
import type { Output } from './messages';

class ErrorNote extends WidgetType {
  constructor(private readonly text: string) {
    super();
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement('div'), { className: 'error-note', textContent: this.text });
  }
}

const setErrors = StateEffect.define<DecorationSet>();

/** Errors stand under their lines until the code changes. */
const errorNotes = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(notes, { docChanged, effects }) {
    return effects.find((effect) => effect.is(setErrors))?.value ?? (docChanged ? Decoration.none : notes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function showErrors(view: EditorView, outputs: readonly Output[]): void {
  const { doc } = view.state;
  const notes = outputs.flatMap(({ kind, line, text }) => {
    if (kind !== 'error' || !line) return [];
    const note = Decoration.widget({ widget: new ErrorNote(text), block: true, side: 1 });
    return note.range(doc.line(Math.min(line, doc.lines)).to);
  });
  view.dispatch({ effects: setErrors.of(Decoration.set(notes, true)) });
}

// The site's own colours follow light and dark.
const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--vp-c-red-1)' },
  { tag: [tags.string, tags.number, tags.bool, tags.regexp], color: 'var(--vp-c-green-1)' },
  { tag: tags.function(tags.propertyName), color: 'var(--vp-c-brand-1)' },
  { tag: tags.comment, color: 'var(--vp-c-text-2)' },
]);

/** Tab is left alone, so that it moves on to the next control. */
export function createEditor(
  parent: HTMLElement,
  onChange: (code: string) => void,
  onRun: () => void,
): EditorView {
  const run = (): boolean => {
    onRun();
    return true;
  };
  return new EditorView({
    parent,
    extensions: [
      minimalSetup,
      lineNumbers(),
      javascript({ typescript: true }),
      syntaxHighlighting(colours),
      errorNotes,
      Prec.high(keymap.of([{ key: 'Mod-Enter', run }])),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Code' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onChange(state.doc.toString());
      }),
    ],
  });
}
