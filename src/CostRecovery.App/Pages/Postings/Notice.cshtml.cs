using CostRecovery.App.Web;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Explaining;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.Authorization;

namespace CostRecovery.App.Pages.Postings;

[AllowAnonymous]
internal sealed class NoticePage(Explainer explainer) : OfficePage
{
    public Book Book { get; private set; }

    public YearMonth Month { get; private set; }

    public Explanation Notice { get; private set; } = null!;

    public DocumentName Document => new(DocumentKind.RateNotice, Book, Month);

    public IEnumerable<Figure> Figures => Notice.Facts.Select(fact => new Figure(fact.Name, fact.Value));

    internal override void LoadView()
    {
        Book = Request.Trust();
        Month = Request.Value("month", Values.Month) ?? throw new NotFoundException("No month is named.");
        Notice = explainer.Rate(Book, Month);
    }
}
