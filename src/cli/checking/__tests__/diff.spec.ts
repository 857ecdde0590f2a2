import { diffCells } from '../diff';

it('masks a password that stands on another line than its key', () => {
  const cell = (version: string) =>
    `%%configure -f\n{"conf": {\n"spark.db.password":\n  "s3cret",\n"spark.jars.packages": "g:a:${version}"}}`;
  const cells = [
    {
      type: 'code' as const,
      source: cell('1'),
      editable: true,
      deletable: true
    }
  ];
  const diff = diffCells('a.ipynb', { kernel: null, cells }, [
    { type: 'set-source', index: 0, source: cell('2') }
  ]);
  expect(diff).toContain('+"spark.jars.packages": "g:a:2"');
  expect(diff).not.toContain('s3cret');
});
