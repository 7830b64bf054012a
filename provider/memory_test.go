package provider

import (
	"fmt"
	"strings"
	"testing"
)

func TestAMemoryThatCannotBeReadIsAnError(t *testing.T) {
	t.Parallel()
	encoded := func(m memory) []byte {
		private, err := m.encode()
		if err != nil {
			t.Fatal(err)
		}
		return private
	}
	whole := encoded(memory{Version: stateVersion, Built: strings.Repeat("{}", 99)})
	for _, c := range []struct {
		private []byte
		want    string
	}{
		{whole, "<nil>"},
		{nil, "missing or damaged"},
		{whole[:len(whole)/2], "missing or damaged"},
		{encoded(memory{Version: stateVersion}), "missing or damaged"},
		{encoded(memory{Version: stateVersion + 1, Built: "{}"}), "A later release"},
	} {
		if _, err := decodeMemory(c.private); !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("got %v; want %s", err, c.want)
		}
	}
}
