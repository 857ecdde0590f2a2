import { BuiltInJars } from '../built-in-jars';

const jars = new BuiltInJars([
  'guava-14.0.1.jar',
  'snakeyaml-2.0.jar',
  'opencsv-2.3.jar',
  'annotations-17.0.0.jar',
  'log4j-1.2-api-2.20.0.jar'
]);

it.each([
  ['com.google.guava', 'guava', ['14.0.1']],
  ['org.yaml', 'snakeyaml', ['2.0']],
  ['org.apache.logging.log4j', 'log4j-1.2-api', ['2.20.0']],
  ['com.opencsv', 'opencsv', []],
  ['org.example', 'snakeyaml', []],
  ['software.amazon.awssdk', 'annotations', []]
])('tells which versions of %s:%s are shipped', (group, artifact, versions) => {
  expect(jars.versionsOf({ group, artifact })).toEqual(versions);
});
