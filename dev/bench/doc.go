// Package bench measures whole runs of the installed command and provider, beside
// their baselines. docs/guides/performance.md has the figures, and make bench runs it.
package bench
