// @vitest-environment jsdom
import { domSuite } from '../../test/dom-suite.js';

domSuite();
