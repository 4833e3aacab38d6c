namespace CostRecovery.Core.Trusts;

/// <summary>Who is paid what (2.5.23.3.6.7, 2.5.23.3.7.7): by the month of submission, oldest first, and pro rata within the month where the funds end.</summary>
public static class PaymentRules
{
    public static PaymentRun Prepare(
        Book book,
        string number,
        YearMonth month,
        LocalDate date,
        string preparedBy,
        Position position,
        IEnumerable<OwedClaim> owed
    )
    {
        var terms = BookTerms.Of(book);
        var section = terms.PaymentSection;
        var left = position.Funds;
        var groups = new List<Group>();
        var lines = new List<RunLine>();
        foreach (var claims in owed.GroupBy(claim => claim.SubmissionMonth).OrderBy(claims => claims.Key))
        {
            var group = new Group(claims.Key, claims.Count(), claims.Sum(claim => claim.Outstanding), left);
            var shares = Split.ByLargestRemainder(
                group.Paid,
                claims.Select(claim => (claim.Claim, claim.Outstanding.Cents))
            );
            foreach (var claim in claims.OrderBy(claim => claim.Claim, StringComparer.Ordinal))
            {
                var share = shares[claim.Claim];
                lines.Add(
                    new RunLine(
                        number,
                        lines.Count + 1,
                        claim.Claim,
                        claim.Payee,
                        group.Month,
                        claim.Outstanding,
                        share.Amount,
                        new Workings([Explain(claim, group, share, terms)])
                    )
                );
            }

            groups.Add(group);
            left -= group.Paid;
        }

        var total = groups.Sum(group => group.Paid);
        var workings = new Workings([
            position.HeldApart is { Cents: not 0 } held
                ? new(
                    "Funds available",
                    "cash - credits held for SCs - what is in suspense or commingled, never below zero",
                    $"{position.Cash} - {position.Credits} - {held}",
                    $"{position.Funds}",
                    section
                )
                : new(
                    "Funds available",
                    "cash - credits held for SCs, never below zero",
                    $"{position.Cash} - {position.Credits}",
                    $"{position.Funds}",
                    section
                ),
            new(
                "Paid in this run",
                $"each {(book == Book.Market ? "trade month" : "month of submission")} in full, oldest first, and pro rata where the funds end",
                "",
                $"{total}",
                section,
                WorkingTable.Of(
                    groups,
                    (terms.MonthHeading, g => g.Month.Iso()),
                    (book == Book.Market ? "Advices" : "Claims", g => $"{g.Claims}"),
                    ("Owed", g => $"{g.Owed}"),
                    ("Funds left", g => $"{g.FundsLeft}"),
                    ("Paid", g => $"{g.Paid}"),
                    ("Share", g => Percent(g.Paid, g.Owed))
                )
            ),
        ]);
        return new PaymentRun(
            number,
            book,
            month,
            date,
            preparedBy,
            position.Funds,
            groups.Sum(group => group.Owed),
            total,
            workings
        )
        {
            Lines = lines,
        };
    }

    /// <summary>Why a prepared run may no longer be paid as it stands, or null if it may.</summary>
    public static string? WhyStale(PaymentRun run, Position position, IReadOnlyList<OwedClaim> owed)
    {
        if (run.Total > position.Funds)
        {
            return $"it pays {run.Total}, but the funds have fallen to {position.Funds}";
        }

        // A claim verified since can wait for the next run only if it loses nothing by that: it is of a later month, or its month can be paid in full.
        var lastMonth = run.Lines.Where(line => line.Amount > Money.Zero).Max(line => line.SubmissionMonth);
        var outstanding = owed.ToDictionary(claim => claim.Claim, claim => claim.Outstanding);
        if (
            run.Lines.FirstOrDefault(line =>
                line.SubmissionMonth <= lastMonth && line.Outstanding != outstanding.GetValueOrDefault(line.Claim)
            ) is
            { } mended
        )
        {
            return $"{outstanding.GetValueOrDefault(mended.Claim)} is now outstanding on {mended.Claim}, not {mended.Outstanding}";
        }

        var isShort =
            owed.Where(claim => claim.SubmissionMonth <= lastMonth).Sum(claim => claim.Outstanding) > position.Funds;
        var passedOver = owed.ExceptBy(run.Lines.Select(line => line.Claim), claim => claim.Claim)
            .FirstOrDefault(claim =>
                claim.SubmissionMonth < lastMonth || (isShort && claim.SubmissionMonth == lastMonth)
            );
        return passedOver is null ? null
            : run.Book == Book.Market
                ? $"advice {passedOver.Claim}, for {passedOver.SubmissionMonth.Iso()}, has since been issued or reopened, and has a right to these funds"
            : $"claim {passedOver.Claim}, submitted in {passedOver.SubmissionMonth.Iso()}, has since been verified or reopened, and has a right to these funds";
    }

    /// <summary>Cut, not rounded, so that a share short of the whole never reads 100.00%.</summary>
    public static string Percent(Money part, Money whole) =>
        $"{new Fraction((Int128)part.Cents * 10_000 / whole.Cents, 100).Show(2, 2)}%";

    private static Working Explain(OwedClaim claim, Group group, Share share, BookTerms terms)
    {
        var (month, section) = ($"{terms.MonthOfDebts} {group.Month.Iso()}", terms.PaymentSection);
        if (group.Paid == group.Owed)
        {
            return new(
                "Paid in full",
                $"the {group.FundsLeft} left for {month} covers the {group.Owed} owed on them",
                "",
                $"{share.Amount}",
                section
            );
        }

        if (group.Paid == Money.Zero)
        {
            return new("Not paid yet", $"no funds are left for {month}", "", $"{share.Amount}", section);
        }

        var exact = group.FundsLeft.Exact * claim.Outstanding.Exact / group.Owed.Exact;
        return new(
            "Paid pro rata",
            $"funds left × this {terms.Debt}'s outstanding / all outstanding on {month}, cut to the cent{(share.HasSpareCent ? ", plus a spare cent for one of the largest remainders" : "")}",
            $"{group.FundsLeft} × {claim.Outstanding} / {group.Owed} = {exact.Show(2, 6)}",
            $"{share.Amount}",
            section
        );
    }

    private sealed record Group(YearMonth Month, int Claims, Money Owed, Money FundsLeft)
    {
        public Money Paid => Money.Min(Owed, FundsLeft);
    }
}
