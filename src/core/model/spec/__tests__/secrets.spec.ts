import cases from '../../../../../jupyterlab_spark_deps/tests/secret_cases.json';
import {
  isMasked,
  isSecret,
  isSurelySecret,
  redact,
  redactSetting
} from '../secrets';

it.each(cases.secretSettings)('masks all of %s = %s', (key, value) => {
  expect(redactSetting(key, value)).toBe('***');
  expect(isSecret('conf', { [key]: value })).toBe(true);
});

it.each(cases.harmlessSettings)('leaves %s = %s', (key, value) => {
  expect(isSecret('conf', { [key]: value })).toBe(false);
});

it.each(cases.texts)('masks only the secrets of %j', marked => {
  const masked = marked.replace(/«[^»]*»/g, '***');
  expect(redact(marked.replace(/[«»]/g, ''))).toBe(masked);
  expect(redact(masked)).toBe(masked);
});

it('finds a secret in what stands under its key', () => {
  expect(isSecret('password', ['abc'])).toBe(true);
  expect(isSecret('password', { defaultValue: 'abc' })).toBe(true);
  expect(isSecret('password', { parameterName: 'abc' })).toBe(false);
});

it('tells a mask from a glob', () => {
  expect(isMasked(['https://h/a.jar?sig=***'])).toBe(true);
  expect(isMasked('https://ann:<hidden>@h')).toBe(true);
  expect(isMasked('hdfs:///libs/**/*.jar')).toBe(false);
});

it('masks a name that suggests a secret, and refuses only one that says so', () => {
  expect(isSecret('spark.acme.nodeKey', 'id')).toBe(true);
  expect(isSurelySecret('spark.acme.nodeKey', 'id')).toBe(false);
  expect(isSurelySecret('spark.acme.apiKey', 'k3y')).toBe(true);
  expect(isSurelySecret('spark.acme.nodeKey', 'https://u:pw@host')).toBe(true);
});
