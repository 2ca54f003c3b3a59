export { loadPdf, loadPdfSet } from './load-pdf.js';
