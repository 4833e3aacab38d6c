namespace CostRecovery.BackOffice.Shared.Tabular;

internal abstract partial class Table<T, TKey>
{
    /// <summary>
    /// Under controls, a row that takes two people is set aside for a proposal, and the rest of its file is stored.
    /// Live books without controls store it, and warn.
    /// </summary>
    private sealed partial class Loader
    {
        private readonly Func<T, ApprovalNeed?>? needOf = table.ApprovalNeeds(call);

        private ILookup<string, PendingRow> Pending =>
            field ??= WaitingRows.PendingIn(db, table.Name).ToLookup(each => each.Row.Key);

        /// <summary>Whether this very row is proposed already, so that sending it again changes nothing.</summary>
        private bool WaitsAlready(Placed<T> placed, FileTally<T> file)
        {
            if (!call.ChecksTwoPeople || PendingUnderKeyOf(placed.Row) is not { } pending)
            {
                return false;
            }

            var isSame = pending.Row.Texts.SequenceEqual(table.TextsOf(placed.Row));
            if (!isSame || pending.Withdraws != call.Options.Withdraws || !call.ControlsAreOn)
            {
                return false;
            }

            file.WaitingIn.Add(pending.Proposal);
            file.WaitingSums.Add(placed.Row);
            return true;
        }

        /// <summary>Whether a new or changed row must not be stored now.</summary>
        private bool MustWait(Placed<T> placed, FileTally<T> file)
        {
            if (needOf is null || !call.ChecksTwoPeople)
            {
                return false;
            }

            // A record of money holds its id while it waits.
            if (table.IsFinal && RefuseIfProposed(placed))
            {
                return true;
            }

            return needOf(placed.Row) is { } need && SetAside(placed, need, file);
        }

        /// <summary>Any row that can be withdrawn bears on a price, a rate or a claim, in either direction.</summary>
        private bool WithdrawalMustWait(Placed<T> placed, FileTally<T> file)
        {
            if (!call.ChecksTwoPeople)
            {
                return false;
            }

            var need = new ApprovalNeed(
                "withdrawing a row can lower what is billed, or raise what is paid",
                $"Withdraws from {table.Name}: {table.ValuesOf(placed.Row)}"
            );
            return WaitsAlready(placed, file) || SetAside(placed, need, file);
        }

        /// <summary>False without controls, where the row is only warned of.</summary>
        private bool SetAside(Placed<T> placed, ApprovalNeed need, FileTally<T> file)
        {
            if (!call.ControlsAreOn)
            {
                file.Unapproved.Add(need);
                return false;
            }

            if (!RefuseIfProposed(placed))
            {
                var row = placed.Row;
                var key = table.KeyText(row);
                file.WaitingSums.Add(row);
                file.Waiting.Add(new WaitingRow(placed.Number, key, table.SubjectOf(row), table.TextsOf(row), need));
            }

            return true;
        }

        private bool RefuseIfProposed(Placed<T> placed)
        {
            if (!call.ControlsAreOn || PendingUnderKeyOf(placed.Row) is not { } pending)
            {
                return false;
            }

            var cause =
                $"{pending.Row.Key} waits for approval with other values, in {pending.Proposal}. "
                + "Have that decided first";
            call.Problems.Add(placed.Problem(table.Key[0], cause));
            return true;
        }

        private PendingRow? PendingUnderKeyOf(T row)
        {
            var key = table.KeyText(row);
            var inCall =
                from file in call.Waiting
                where file.Table == table.Name
                from waiting in file.Rows
                where waiting.Key == key
                select new PendingRow(file.File, file.Withdraws, waiting);
            return Pending[key].Concat(inCall).FirstOrDefault();
        }

        /// <summary>Hands the rows that wait to the call, which proposes them once all its files have passed.</summary>
        private void FinishWaiting(FileTally<T> file, IncomingSheet incoming)
        {
            var name = Path.GetFileName(file.Name);
            if (file.Waiting.Count > 0)
            {
                var withdraws = call.Options.Withdraws;
                call.Waiting.Add(new(table.Name, name, incoming.Sha256, incoming.Reading, withdraws, file.Waiting));
            }

            foreach (var (proposal, count) in file.WaitingIn.CountBy(proposal => proposal))
            {
                var rows = count == 1 ? "1 row waits" : $"{count:N0} rows wait";
                call.Notes.Add($"{Origins.Title(name)}: {rows} for approval already, in {proposal}.");
            }

            if (file.Unapproved is [var first, ..])
            {
                var rows = file.Unapproved.Count == 1 ? "1 row" : $"{file.Unapproved.Count:N0} rows";
                call.Notes.Add($"{Origins.Title(name)}: under controls {rows} would take two people: {first.Why}.");
            }
        }
    }
}
