package provider

import (
	"strings"
	"testing"

	"github.com/hashicorp/terraform-plugin-go/tfprotov6"
)

// Terraform never sends a request without its values, so each of these panics.
func TestNoPanicEndsTheProvider(t *testing.T) {
	t.Parallel()
	s := NewServer("test")
	read, _ := s.ReadDataSource(t.Context(), &tfprotov6.ReadDataSourceRequest{TypeName: "coreplan_placement"})
	planned, _ := s.PlanResourceChange(t.Context(), &tfprotov6.PlanResourceChangeRequest{TypeName: "coreplan_network"})
	called, _ := s.CallFunction(t.Context(), &tfprotov6.CallFunctionRequest{Name: placeName, Arguments: []*tfprotov6.DynamicValue{nil}})
	for _, said := range []string{read.Diagnostics[0].Detail, planned.Diagnostics[0].Detail, called.Error.Text} {
		if !strings.Contains(said, "Please report it") {
			t.Errorf("got %s", said)
		}
	}
}
