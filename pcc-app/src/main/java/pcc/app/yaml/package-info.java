/** YAML as an immutable tree that remembers where each value was written. */
package pcc.app.yaml;
