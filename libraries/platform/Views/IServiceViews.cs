using Backstop.Contracts.Views;

namespace Backstop.Platform;

/// <summary>A service's read-only HTTP views. Each gets a <see cref="UnitOfWork"/> on one snapshot of its database, and cannot write.</summary>
public interface IServiceViews
{
    /// <summary>What is due, overdue or waiting for a decision, and the deadlines ahead.</summary>
    Task<Diary> Diary(UnitOfWork work);

    void Map(ViewRoutes routes);
}
