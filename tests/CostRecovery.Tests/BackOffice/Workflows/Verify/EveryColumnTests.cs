using System.Security.Cryptography;
using System.Text;
using CostRecovery.BackOffice.Verifying;
using CostRecovery.Data;
using CostRecovery.Data.Ledger;
using CostRecovery.Data.Storage;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.Tests.BackOffice;

/// <summary>
/// Edits each column of each table behind the triggers, deletes a row and adds one. The tables come from the EF model,
/// so a new table or column is tried without being named here.
/// </summary>
public class EveryColumnTests
{
    private static readonly Dictionary<string, string> NotNoticed = new()
    {
        ["drafts"] = "An upload between its preview and its confirmation. What is then stored is sealed",
        ["claim_drafts"] = "A form that is not sent. Its sender sees it again, and what is then stored is sealed",
        ["claim_draft_files"] = "The same for its files",
        ["sign_in_keys"] = "Backups leave them out. They are encrypted under the key file, so an altered one fails",
        ["verify_outcomes"] = "Only a reminder of the last scheduled verify, which anyone can run again",
    };

    private static readonly Type[] Chains = [typeof(EntryRow), typeof(PostingRow), typeof(ChangeSeal)];

    [Fact]
    public void Verify_fails_for_every_edit_but_in_a_short_list_of_tables()
    {
        using var sample = TestOffice.Plain(forecastMonths: 2);
        sample.Import(Input.Receipt("R", "2001-07-02", "A", amount: 1));
        sample.Replay("2001-07-02");
        sample.AddUser("admin");
        sample.Do("verify");
        using var madeUp = WithRowInEveryTable();

        using var db = sample.Open().Books.Database.Connect();
        db.Database.OpenConnection();
        var entities = db
            .Model.GetEntityTypes()
            .ToLookup(entity => db.HasRows(entity.ClrType), entity => new DirectEdits(entity));
        List<string> unnoticed = [.. Unnoticed(sample, entities[true]), .. Unnoticed(madeUp, entities[false])];

        Assert.DoesNotContain(unnoticed, edit => !NotNoticed.ContainsKey(TableOf(edit)));
        Assert.Equal(NotNoticed.Keys.Order(), unnoticed.Select(TableOf).Distinct().Order());
    }

    [Fact]
    public void No_two_columns_of_a_table_share_a_tag_in_its_digests()
    {
        using var office = new TestOffice();
        using var db = office.Open().Books.Database.Connect();
        Assert.All(db.Model.GetEntityTypes(), entity =>
        {
            var names = entity.GetProperties().Select(column => Encoding.UTF8.GetBytes(column.GetColumnName()));
            Assert.Distinct(names.Select(name => Convert.ToHexString(SHA256.HashData(name))[..8]));
        });
    }

    private static string TableOf(string edit) => edit.Split('.', ' ')[0];

    private static TestOffice WithRowInEveryTable()
    {
        var office = new TestOffice();
        var books = office.Open().Books;
        using (var db = books.Database.Connect())
        {
            db.Database.OpenConnection();
            foreach (var entity in db.Model.GetEntityTypes().Where(entity => !Chains.Contains(entity.ClrType)))
            {
                new DirectEdits(entity).MadeUpRow().Run(db);
            }
        }

        books.SealIfUpgraded();
        return office;
    }

    private static List<string> Unnoticed(TestOffice office, IEnumerable<DirectEdits> tables)
    {
        var books = office.Open().Books;
        var anchors = Verifier.SealAnchorOf(books);
        bool SealsHold(BooksContext db) => Verifier.CheckSeals(db, books, anchors, progress: null).Faults.Count == 0;
        Assert.True(books.Read(SealsHold));

        // Each edit is rolled back. The journal's own check takes longer, and is asked only of its own tables.
        bool IsUnnoticed(DirectEdit edit)
        {
            using var db = books.Database.Connect();
            using var transaction = books.Database.BeginWriting(db);
            edit.Run(db);
            var isOfJournal = TableOf(edit.Name) is "journal_entries" or "postings";
            return SealsHold(db) && (!isOfJournal || Verifier.Check(db, seals: [], progress: null).Faults.Count == 0);
        }

        var edits = books.Read(db => tables.SelectMany(table => table.OfLastRow(db)).ToList());
        var unnoticed = new List<string>();
        office.Database.Unguarded(() => unnoticed.AddRange(edits.Where(IsUnnoticed).Select(edit => edit.Name)));
        return unnoticed;
    }
}
