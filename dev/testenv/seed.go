// Package testenv sets up what the tests of several packages need.
package testenv

import (
	"flag"
	"log"
	"strconv"
	"testing"
)

// SeededMain runs a package's tests with the same property cases every time.
// The flags -rapid.seed and -rapid.checks still choose others.
func SeededMain(m *testing.M, checks int) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": strconv.Itoa(checks), "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			log.Fatal(err)
		}
	}
	m.Run()
}
