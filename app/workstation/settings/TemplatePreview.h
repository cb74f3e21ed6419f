#pragma once

#include "app/workstation/review/PagePictures.h"
#include "core/clinic/CaseFile.h"

#include <QThread>
#include <QTimer>

namespace pulmo::ui {

/// A simulated patient's report. It is drawn on another thread, so that typing and ticking go on meanwhile.
class TemplatePreview final : public PagePictures {
public:
    TemplatePreview();
    ~TemplatePreview() override;

    /// In the settings' usual template, after a pause. Only the latest request is answered.
    void request(const Settings& settings, bool isChild);
    /// What is in view. Empty until the first is drawn.
    const QByteArray& pdf() const { return m_pdf; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Drawing {
        QByteArray pdf;
        std::vector<QImage> pages;
        QString failure;
    };

    void startDrawing();
    int pageWidth() const;
    Drawing draw(const Settings& settings, bool isChild, int width, double pixelRatio);
    void showDrawing(const Drawing& drawing);

    Settings m_settings;
    bool m_isChild = false;
    QByteArray m_pdf;
    QTimer m_pause;
    std::unique_ptr<QThread> m_thread;
    std::map<bool, CaseFile> m_samples; ///< By whether the patient is a child. Only the drawing thread uses them.
};

} // namespace pulmo::ui
