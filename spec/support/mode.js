// A script that imports this runs on the same path as the test that started it.
import { configure } from 'seqwise';

configure({ compile: process.env.COMPILE ?? 'auto' });
