package io.github.smarty4j.spring.tutorial;

import jakarta.validation.Valid;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
class GuestbookController {
    private final List<Entry> entries =
            new CopyOnWriteArrayList<>(List.of(new Entry("Ada Byron", "Tea & <b>cake</b>")));

    @ModelAttribute("entries")
    List<Entry> entries() {
        return entries;
    }

    @GetMapping("/guestbook")
    String show(Model model) {
        model.addAttribute("draft", new Entry("", ""));
        return "guestbook";
    }

    @PostMapping("/guestbook")
    String sign(@Valid @ModelAttribute("draft") Entry draft, BindingResult result) {
        if (result.hasErrors()) {
            return "guestbook";
        }
        entries.add(draft);
        return "redirect:/guestbook";
    }
}
