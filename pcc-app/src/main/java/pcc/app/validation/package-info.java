/** Tests models on fixes that they were not shown. */
package pcc.app.validation;
