/** A mistake in the configuration file. The message continues the key: "is required". */
export interface IConfigMistake {
  readonly key: string;
  readonly message: string;
}
