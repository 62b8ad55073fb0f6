// @vitest-environment happy-dom
import { domSuite } from '../../test/dom-suite.js';

domSuite();
