package provider

import (
	"testing"

	"github.com/hashicorp/terraform-plugin-framework/types"
	"github.com/hashicorp/terraform-plugin-go/tftypes"
)

func TestAResultMayBeABoolean(t *testing.T) {
	t.Parallel()
	type results struct {
		IsProven bool `json:"is_proven" doc:"Whether it is."`
	}
	declared := resultAttributes[results]()["is_proven"].GetType()
	value := resultValues(t.Context(), results{IsProven: true})["is_proven"]
	if !declared.Equal(types.BoolType) || !value.Equal(tftypes.NewValue(tftypes.Bool, true)) {
		t.Errorf("got the type %v and the value %v", declared, value)
	}
}
