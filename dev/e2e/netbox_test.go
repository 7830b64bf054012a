package e2e

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os/exec"
	"path/filepath"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
)

func TestSavedRepliesPlan(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("curl"); err != nil {
		t.Skip("the example's script needs curl")
	}
	const end = `[{"object_type": "dcim.interface", "object": {"device": {"name": %q}}}]`
	replies := map[string]string{
		"/api/dcim/cables/":  fmt.Sprintf(`{"a_terminations": `+end+`, "b_terminations": `+end+`, "length": 2, "length_unit": {"value": "m"}}`, "a", "b"),
		"/api/dcim/devices/": `{"name": "a", "custom_fields": {"price": 70}}, {"name": "b", "custom_fields": {"price": 90}}`,
	}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("Authorization") != "Token secret" || r.URL.Query().Get("limit") != "0" {
			w.WriteHeader(http.StatusForbidden)
		}
		_, _ = fmt.Fprintf(w, `{"count": 1, "next": null, "results": [%s]}`, replies[r.URL.Path])
	}))
	defer server.Close()
	s := testenv.Installed(t)
	s.Env = append(s.Env, "NETBOX_URL="+server.URL, "NETBOX_TOKEN=secret", "no_proxy=*")
	check(t, s, filepath.Join(s.Checkout, "examples", "netbox"),
		exchange{"./save.sh && coreplan solve cables.json devices.json --field-names upgrade_cost=custom_fields.price", "Total cost 72 "})
}
