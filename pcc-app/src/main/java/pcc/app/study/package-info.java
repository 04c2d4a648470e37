/** Grids of simulations and fits, which can be interrupted and shared among machines. */
package pcc.app.study;
