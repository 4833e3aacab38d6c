using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.App.Pages.Inputs;

[Allow(Who.AnyUser)]
internal sealed class IndexPage : OfficePage
{
    public IEnumerable<IGrouping<string, Tile>> Tiles =>
        TileGroups.Of(Tables.All.Where(table => Actor.Is(table.Readers)).Select(table => (table.Name, TileOf(table))));

    private static Tile TileOf(Table table) =>
        new($"/tables/{table.Name}", Display.Label(table.Name), $"{table.Summary}.");
}
