using CostRecovery.BackOffice.Claims;

namespace CostRecovery.App.Api;

/// <summary>One page of a list.</summary>
internal sealed record Paged<T>(int Total, int Page, int PageSize, IReadOnlyList<T> Items);

internal static class Paged
{
    private const int MostInPage = 1000;

    public static Paged<T> Of<TRow, T>(IReadOnlyList<TRow> rows, Func<TRow, T> shape, int? page, int? pageSize)
    {
        var (number, size) = (page ?? 1, pageSize ?? 100);
        return number < 1 || size is < 1 or > MostInPage
            ? throw new RefusedException($"page starts at 1, and page_size is from 1 to {MostInPage}.")
            : new Paged<T>(
                rows.Count,
                number,
                size,
                [.. rows.Skip((int)Math.Min(rows.Count, (number - 1L) * size)).Take(size).Select(shape)]
            );
    }
}

internal sealed record ClaimSummary(
    string Trust,
    string Id,
    string Status,
    string? Reason,
    string? Why,
    string Unit,
    string Sc,
    string CostMonth,
    DateOnly Submitted,
    DateOnly? Decided,
    decimal Payable,
    decimal Paid
)
{
    public static ClaimSummary Of(ClaimStanding standing)
    {
        var claim = standing.Judgement;
        return new(
            claim.Book.Code(),
            claim.Claim,
            standing.Status.Code(),
            claim.Rejection?.Code(),
            claim.Why,
            claim.Unit,
            claim.Payee,
            claim.CostMonth.Iso(),
            claim.Submitted.ToDateOnly(),
            claim.IsFinal ? claim.Verified?.ToDateOnly() : null,
            claim.Payable.ToDecimal(),
            standing.Paid.ToDecimal()
        );
    }
}

internal sealed record ClaimDetail(
    ClaimSummary Claim,
    IReadOnlyList<Working> Workings,
    IReadOnlyList<ClaimPayment> Payments,
    IReadOnlyList<ClaimAttachment> Attachments,
    ClaimQueue? Queue,
    IReadOnlyList<string> Warnings
)
{
    public static ClaimDetail Of(ClaimFile file) =>
        new(
            ClaimSummary.Of(file.Standing),
            file.Standing.Judgement.Workings.Steps,
            [
                .. file.Payments.Select(payment => new ClaimPayment(
                    payment.Date.ToDateOnly(),
                    payment.Amount.ToDecimal(),
                    payment.Run,
                    payment.Advice
                )),
            ],
            [.. file.Evidence.Select(evidence => new ClaimAttachment(evidence.FileName, evidence.Sha256))],
            file.Place is { } place
                ? new ClaimQueue(place.ClaimsAhead, place.OwedAhead.ToDecimal(), place.PaidOffIn?.Date.ToDateOnly())
                : null,
            file.Warnings
        );

    public static ClaimDetail Of(Judgement unsent) =>
        new(ClaimSummary.Of(new ClaimStanding(unsent, Money.Zero)), unsent.Workings.Steps, [], [], null, []);
}

internal sealed record ClaimPayment(DateOnly Date, decimal Amount, string Run, string Advice);

internal sealed record ClaimAttachment(string Name, string Sha256);

internal sealed record ClaimQueue(int ClaimsAhead, decimal OwedAhead, DateOnly? ExpectedPayoff);

internal sealed record ReceiptDetail(string Id, DateOnly Date, string Book, string Sc, decimal Amount)
{
    public static ReceiptDetail Of(Receipt receipt) =>
        new(receipt.Id, receipt.Date.ToDateOnly(), receipt.Book.Code(), receipt.Sc, receipt.Amount.ToDecimal());
}

internal sealed record InvoiceSummary(
    string Number,
    string Trust,
    string Sc,
    string Month,
    DateOnly Date,
    DateOnly DueDate,
    decimal Total,
    decimal Open
)
{
    public static InvoiceSummary Of(Invoice invoice, Money open) =>
        new(
            invoice.Number,
            invoice.Book.Code(),
            invoice.Sc,
            invoice.Month.Iso(),
            invoice.Date.ToDateOnly(),
            invoice.DueDate.ToDateOnly(),
            invoice.Total.ToDecimal(),
            open.ToDecimal()
        );
}

internal sealed record InvoiceDetail(InvoiceSummary Invoice, IReadOnlyList<InvoiceLineDetail> Lines);

internal sealed record InvoiceLineDetail(
    int Line,
    string Kind,
    string? Charge,
    string ForMonth,
    string Description,
    decimal? Mwh,
    decimal? Rate,
    decimal Amount,
    IReadOnlyList<Working> Workings
)
{
    public static InvoiceLineDetail Of(InvoiceLine line) =>
        new(
            line.Line,
            line.Kind.Code(),
            line.Charge?.Code(),
            line.ForMonth.Iso(),
            line.Description,
            line.Mwh?.ToDecimal(),
            line.Rate?.ToDecimal(),
            line.Amount.ToDecimal(),
            line.Workings.Steps
        );
}

internal sealed record RateSummary(string Trust, string Month, DateOnly Published, decimal BaseRate, decimal Rate)
{
    public static RateSummary Of(RateNotice notice) =>
        new(
            notice.Book.Code(),
            notice.Month.Iso(),
            notice.Published.ToDateOnly(),
            notice.BaseRate.ToDecimal(),
            notice.Rate.ToDecimal()
        );
}

internal sealed record RateDetail(RateSummary Rate, IReadOnlyList<Working> Workings);

internal sealed record ReportSummary(
    string Name,
    string Summary,
    IReadOnlyList<string> Columns,
    IReadOnlyList<string> Filters
);
